import { defineConfig } from 'vite'

export default defineConfig({
  build: {
    // The page is served over loopback, where one large script costs nothing.
    chunkSizeWarningLimit: 2000,
    // Libraries mark their modules "use client", which means nothing without server components.
    rolldownOptions: {
      onwarn: (warning, warn) => warning.code === 'MODULE_LEVEL_DIRECTIVE' || warn(warning),
    },
  },
})
