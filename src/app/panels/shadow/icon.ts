export { default } from '@lucide/svelte/icons/eclipse';
