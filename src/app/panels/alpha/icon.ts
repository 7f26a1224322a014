export { default } from '@lucide/svelte/icons/orbit';
