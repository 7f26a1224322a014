export { default } from '@lucide/svelte/icons/satellite-dish';
