<script setup lang="ts">
import 'secure-pdf/vue';
import { ref, shallowRef } from 'vue';

const file = shallowRef<File>();
const pages = ref(0);
</script>

<template>
  <input type="file" aria-label="Statement" @change="file = ($event.target as HTMLInputElement).files?.[0]" />
  <output>Pages: {{ pages }}</output>
  <secure-pdf
    :source="file"
    toolbar
    dialog-title="Your statement"
    @pdf-load="pages = $event.detail.pageCount"
  />
</template>
