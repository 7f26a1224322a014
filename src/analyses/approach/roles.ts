export type Role = 'threshold' | 'airport' | 'path' | 'leg' | 'fix' | 'mark' | 'runway';
