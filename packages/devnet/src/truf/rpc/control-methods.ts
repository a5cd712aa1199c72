import type { Address } from 'viem'
import type { BridgeId } from '../bridge/tokens.ts'
import type { TrufControls } from '../controls.ts'
import type { Methods, Params } from './params.ts'

function optionalInteger(params: Params, name: string): number | undefined {
  return params.has(name) ? params.integer(name) : undefined
}

/** The controls that another process needs, as Hardhat has its `evm_` methods. Each answers with the clock. */
export function controlMethods(controls: TrufControls): Methods {
  const answering =
    (control: (params: Params) => void | Promise<void>) =>
    async (params: Params): Promise<object> => {
      await control(params)
      return { height: controls.height(), time_ms: controls.nowMs() }
    }
  return {
    'devnet.mine': answering((params) =>
      controls.mine({
        blocks: optionalInteger(params, 'blocks'),
        height: optionalInteger(params, 'height'),
        timeMs: optionalInteger(params, 'time_ms'),
      }),
    ),
    'devnet.increase_time': answering((params) => controls.increaseTime(params.integer('seconds'))),
    'devnet.close_epochs': answering(() => controls.closeEpochs()),
    'devnet.fund': answering((params) =>
      controls.fund({
        address: params.text('address') as Address,
        amount: params.amount('amount'),
        bridge: (params.text('bridge') || undefined) as BridgeId | undefined,
      }),
    ),
  }
}
