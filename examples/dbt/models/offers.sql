select * from read_csv('../tickets/offers.csv')
