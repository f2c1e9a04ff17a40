"""How a ship floats and heels, and what her tanks hold. Knows no rule."""
