"""The drawn route: funicular, Cremona, Culmann, Ritter and Williot."""
