export type Role = 'station' | 'gso-satellite' | 'satellite' | 'interferer' | 'margin-cell';
