CREATE TABLE orders (
  id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY,
  item text NOT NULL,
  quantity integer NOT NULL CHECK (quantity > 0),
  currency text NOT NULL,
  status text NOT NULL DEFAULT 'placed'
);

CREATE TABLE settings (
  name text PRIMARY KEY,
  value text NOT NULL
);

INSERT INTO settings VALUES ('directory', '${DIRECTORY_URL}');
