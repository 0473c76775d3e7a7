select * from raw.fx
