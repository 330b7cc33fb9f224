ALTER TABLE orders ADD COLUMN note text;

CREATE INDEX orders_by_status ON orders (status);
