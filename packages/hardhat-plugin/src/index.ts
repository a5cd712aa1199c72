import type {} from '@nomicfoundation/hardhat-ignition'
import { definePlugin } from 'hardhat/plugins'
import type { HardhatPlugin } from 'hardhat/types/plugins'
import { pluginId } from './errors.ts'
import { tasks } from './task-definitions.ts'

export type * from './type-extensions.ts'

/** Adds the `attestream` tasks and network presets. List it in `plugins`. */
const attestreamPlugin: HardhatPlugin = definePlugin({
  id: pluginId,
  dependencies: () => [
    import('@nomicfoundation/hardhat-ignition'),
    import('@nomicfoundation/hardhat-keystore'),
  ],
  hookHandlers: { config: () => import('./config-hooks.ts') },
  tasks,
})

export default attestreamPlugin
