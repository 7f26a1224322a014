export { default } from '@lucide/svelte/icons/plane-landing';
