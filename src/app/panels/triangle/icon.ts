export { default } from '@lucide/svelte/icons/triangle-right';
