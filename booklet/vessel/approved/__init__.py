"""The tables of an approved booklet, which stand in for her lines and her tanks' shapes."""
