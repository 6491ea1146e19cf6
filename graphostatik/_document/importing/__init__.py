"""Problems from the files of other programs: DXF drawings and tables."""
