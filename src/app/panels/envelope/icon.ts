export { default } from '@lucide/svelte/icons/aperture';
