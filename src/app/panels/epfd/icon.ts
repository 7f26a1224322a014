export { default } from '@lucide/svelte/icons/shield-check';
