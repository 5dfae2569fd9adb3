# A ROS map of two rooms, 6.4 m by 4.2 m. Its robots are in floor-robots.yaml.
image: floor.pgm
mode: trinary
resolution: 0.1
origin: [-1.0, -1.0, 0.0]
negate: 0
occupied_thresh: 0.65
free_thresh: 0.196
