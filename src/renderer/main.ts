import './app/no-eval.ts';
import './styles/tokens.css';
import './styles/base.css';
import { createPinia } from 'pinia';
import { createApp } from 'vue';
import App from './app/App.vue';
import { type Feature, registerFeatures } from './app/features.ts';
import { useSession } from './stores/session.ts';
import { reportFault } from './ui/toasts.ts';

const features = Object.values(
  import.meta.glob<Feature>('./*/feature.ts', { eager: true, import: 'default' }),
);

const app = createApp(App).use(createPinia());
app.config.errorHandler = reportFault;
window.addEventListener('unhandledrejection', ({ reason }) => reportFault(reason));

void useSession()
  .begin()
  .finally(() => {
    registerFeatures(features);
    app.mount('#app');
  });
