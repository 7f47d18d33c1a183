import { defineFeature } from '../app/features.ts';
import DrawingView from './DrawingView.vue';

export default defineFeature({ panels: [{ id: 'drawing', place: 'view', component: DrawingView }] });
