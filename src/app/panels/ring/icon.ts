export { default } from '@lucide/svelte/icons/circle-dot';
