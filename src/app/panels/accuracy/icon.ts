export { default } from '@lucide/svelte/icons/ruler';
