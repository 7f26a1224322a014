export type Role = 'station' | 'azimuth-wedge' | 'gso-arc' | 'clear-arc' | 'blocked-arc' | 'satellite';
