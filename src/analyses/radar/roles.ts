export type Role = 'radar' | 'target' | 'coverage' | 'smooth-coverage' | 'union' | 'overlap' | 'radar-count';
