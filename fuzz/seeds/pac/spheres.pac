#CONTAINER
Sphere
1
2 0 0 0
#CONTENT
Sphere
2
1 -1 0 0
1 1 0 1e-9
