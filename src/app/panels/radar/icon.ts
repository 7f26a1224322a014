export { default } from '@lucide/svelte/icons/radar';
