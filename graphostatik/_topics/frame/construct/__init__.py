"""The pressure line of a frame, by funiculars and the elastic centre."""
