Route #1: 1 two
