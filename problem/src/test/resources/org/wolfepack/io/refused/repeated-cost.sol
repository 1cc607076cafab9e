Route #1: 1 2
Cost 20
Cost 21
