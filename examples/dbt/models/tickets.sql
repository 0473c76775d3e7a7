select * from read_csv('../tickets/tickets.csv')
