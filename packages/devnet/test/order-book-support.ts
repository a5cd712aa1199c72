import { encodeQueryArgs, priceAboveQuery, type Query } from '@attestream/attestation-verifier'
import { encodeAbiParameters, hexToBytes, parseAbiParameters, stringToHex, toHex, zeroAddress } from 'viem'
import { devnetValidator } from '../src/accounts.ts'
import { signAttestations } from '../src/truf/attestations/actions.ts'
import { createBridge } from '../src/truf/bridge/bridge.ts'
import { type NetworkNames, type Token, tokens } from '../src/truf/bridge/tokens.ts'
import { createSigner } from '../src/truf/chain/signatures.ts'
import type { Row, SqlValue } from '../src/truf/engine/action.ts'
import { findAction } from '../src/truf/engine/invoke.ts'
import { createState } from '../src/truf/state.ts'

const signer = createSigner(devnetValidator.privateKey)
const wallet = (digit: string) => `0x${digit.repeat(40)}` as const

export const traders = [wallet('1'), wallet('2'), wallet('3'), wallet('4')] as const
export const provider = wallet('a')
export const validator = signer.address.toLowerCase()
export const SETTLE_TIME = 2000n

/** The stream's one record is 99.5. */
export const subject = { provider, stream: `st${'0'.repeat(30)}`, timestamp: 100 }

/** A question whose answer is `outcome`. */
export const questionFor = (outcome: boolean) =>
  priceAboveQuery({ ...subject, threshold: outcome ? '99' : '100' })

export function componentsOf(query: Query, action: string = query.action) {
  const fields = [provider, stringToHex(query.stream), action, toHex(encodeQueryArgs(query))] as const
  return hexToBytes(encodeAbiParameters(parseAbiParameters('address, bytes32, string, bytes'), fields))
}

/** The node's actions with no chain or server around them, which makes thousands of orders cheap. */
export function openExchange(names: NetworkNames = 'mainnet') {
  const clock = { height: 1n, timeSeconds: 1000n }
  const escrow = { chainId: 1, escrow: zeroAddress, token: zeroAddress }
  const open = (token: Token) => createBridge(token, escrow, 'manual', clock)
  const bridges = [open(tokens[names][0]), open(tokens[names][1])] as const
  for (const { balances, decimals } of bridges) {
    for (const account of [provider, ...traders]) balances.set(account, 1000n * 10n ** BigInt(decimals))
  }
  const state = createState({ names, validator, cache: 'disabled' }, bridges)

  function contextFor(caller: string) {
    clock.height++
    return { ...state, ...clock, caller, txId: `${clock.height}`, readOnly: false, notices: [] }
  }

  /** Runs an action in a block of its own, and undoes it if it throws. */
  function run(caller: string, name: string, ...values: (SqlValue | number)[]): Row[] {
    const context = contextFor(caller)
    const action = findAction(context, 'main', name)
    const given = values.map((value) => (typeof value === 'number' ? BigInt(value) : value))
    const args = Object.keys(action.parameters).map((key, at) => [key, given[at] ?? null])
    return state.journal.atomically(() => [...action.run(Object.fromEntries(args), context)])
  }

  run(provider, 'create_stream', subject.stream, 'primitive')
  run(provider, 'insert_record', provider, subject.stream, subject.timestamp, 995n * 10n ** 17n)

  const request = (query: Query) =>
    run(provider, 'request_attestation', provider, query.stream, query.action, encodeQueryArgs(query), false)
  const sign = () => signAttestations(contextFor(validator), signer)

  return {
    clock,
    run,
    request,
    sign,
    read: (name: string, ...values: (SqlValue | number)[]) => run('', name, ...values),
    balance: (account: string, bridge: string = bridges[1].id) =>
      run('', `${bridge}_wallet_balance`, account)[0]?.balance as bigint,
    create(query: Query, bridge: string = bridges[1].id) {
      run(provider, 'create_market', bridge, componentsOf(query), SETTLE_TIME, 5, 1)
    },
    settle(id: number, query: Query) {
      clock.timeSeconds = SETTLE_TIME
      request(query)
      sign()
      run(traders[0], 'settle_market', id)
    },
  }
}

export type Exchange = ReturnType<typeof openExchange>
