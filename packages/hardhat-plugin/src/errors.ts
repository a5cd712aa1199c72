import { HardhatPluginError } from 'hardhat/plugins'

export const pluginId = '@attestream/hardhat-plugin'

/** A task's refusal. Hardhat prints its message with no stack; `code` is for scripts that run tasks. */
export class TaskError extends HardhatPluginError {
  readonly code: string

  constructor(code: string, message: string, cause?: Error) {
    super(pluginId, `${code}: ${message}`, cause)
    this.code = code
  }
}
