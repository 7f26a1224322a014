export { default } from '@lucide/svelte/icons/map-pin';
