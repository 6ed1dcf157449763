import { createApp } from 'vue';
import Statement from './Statement.vue';

createApp(Statement).mount('#app');
