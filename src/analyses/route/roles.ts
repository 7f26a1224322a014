export type Role = 'waypoint' | 'leg' | 'vertex' | 'crossing';
