export { default } from '@lucide/svelte/icons/route';
