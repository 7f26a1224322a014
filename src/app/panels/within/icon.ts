export { default } from '@lucide/svelte/icons/squares-intersect';
