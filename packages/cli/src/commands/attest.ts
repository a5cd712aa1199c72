import {
  firstRecordQuery,
  highValueQuery,
  InvalidInputError,
  inspectUnverified,
  lastRecordQuery,
  lowValueQuery,
  priceAboveQuery,
  priceBelowQuery,
  type Query,
  valueEqualsQuery,
  valueInRangeQuery,
  verifyAttestation,
} from '@attestream/attestation-verifier'
import { toHex } from '@attestream/attestation-verifier/codec'
import { EthereumAddress, fees, type TrufClient } from '@attestream/sdk/truf'
import { parseTime } from '@attestream/sdk/truf/csv'
import { type Command, Option } from 'commander'
import { describeAttestation } from '../attestation-output.ts'
import { collect, parseWholeNumber } from '../input.ts'
import type { Output } from '../output.ts'
import { action, type Context } from '../run.ts'
import { addSpendingOptions, confirmSpending, formatFee, type SpendingOptions } from '../truf/confirm.ts'
import { connectReader, connectSigner, locateStream, streamHelp } from '../truf/connect.ts'

type TimeFlag = 'before' | 'after' | 'timestamp' | 'from' | 'to'
type ValueFlag = 'threshold' | 'min' | 'max' | 'target' | 'tolerance'
type Flag = TimeFlag | ValueFlag
type QueryFlags = Record<TimeFlag, number> & Record<ValueFlag, string> & { frozenAt?: number }
type Options = SpendingOptions &
  QueryFlags & { provider?: string; action: Query['action']; signer?: string[]; request?: string }
type Kind = {
  build(parameters: QueryFlags & { provider: string; stream: string }): Query
  needs: Flag[]
  takes?: Flag
}

const kinds: Record<Query['action'], Kind> = {
  get_last_record: { build: lastRecordQuery, needs: [], takes: 'before' },
  get_first_record: { build: firstRecordQuery, needs: [], takes: 'after' },
  price_above_threshold: { build: priceAboveQuery, needs: ['timestamp', 'threshold'] },
  price_below_threshold: { build: priceBelowQuery, needs: ['timestamp', 'threshold'] },
  value_in_range: { build: valueInRangeQuery, needs: ['timestamp', 'min', 'max'] },
  value_equals: { build: valueEqualsQuery, needs: ['timestamp', 'target'], takes: 'tolerance' },
  get_high_value: { build: highValueQuery, needs: ['from', 'to'] },
  get_low_value: { build: lowValueQuery, needs: ['from', 'to'] },
}
const timeFlags: Flag[] = ['before', 'after', 'timestamp', 'from', 'to']
const flags: Flag[] = [...timeFlags, 'threshold', 'min', 'max', 'target', 'tolerance']

function uses({ needs, takes }: Kind, flag: Flag): boolean {
  return needs.includes(flag) || takes === flag
}

export function define(command: Command): void {
  addSpendingOptions(command)
    .description(
      'Buy an attestation for 40 TRUF, after trying its query for free, and print its payload as hex. Times are dates in UTC or Unix seconds.',
    )
    .argument('<stream>', streamHelp)
    .option('--provider <address>', "the stream's provider (default: the key's address)")
    .addOption(
      new Option('--action <name>', 'what to ask').choices(Object.keys(kinds)).default('get_last_record'),
    )
  for (const flag of flags) {
    const help = `for ${Object.entries(kinds)
      .flatMap(([name, kind]) => (uses(kind, flag) ? name : []))
      .join(', ')}`
    if (timeFlags.includes(flag)) command.option(`--${flag} <time>`, help, parseTime)
    else command.option(`--${flag} <decimal>`, help)
  }
  command
    .option('--frozen-at <height>', 'ignore what was stored after this TN block', parseWholeNumber)
    .option('--signer <address>', 'verify the payload against this TN leader; repeat for more', collect)
    .option('--request <hash>', 'fetch an earlier request instead of paying for a new one')
    .action(action(attest))
}

function toQuery(options: Options, provider: string, stream: string): Query {
  const kind = kinds[options.action]
  for (const flag of flags) {
    const isGiven = options[flag] !== undefined
    if (isGiven && !uses(kind, flag))
      throw new InvalidInputError(`${options.action} takes no --${flag}. Check --action.`)
    if (!isGiven && kind.needs.includes(flag))
      throw new InvalidInputError(`${options.action} needs --${flag}.`)
  }
  return kind.build({ ...options, provider, stream })
}

async function buy(client: TrufClient, query: Query, { yes }: Options, signal: AbortSignal): Promise<string> {
  await client.loadAttestationAction().checkAnswerable(query, { signal })
  await confirmSpending(
    `Attesting ${query.action} on ${query.stream} costs ${formatFee(fees.attestation)}.`,
    { yes, signal },
  )
  const onSigned = ({ hash }: { hash: string }): void =>
    console.error(`Requesting. If this run is cut short, resume with --request ${hash}`)
  return (await client.requestAttestation({ query }, { signal, onSigned })).requestTxId
}

async function attest({ args: [name = ''], options, json, signal }: Context<Options>): Promise<Output> {
  const signers = options.signer?.map((signer) => new EthereumAddress(signer).getAddress())
  const client = await (options.request ? connectReader(options) : connectSigner(options))
  const { dataProvider, streamId } = await locateStream(client, name, options.provider)
  const query = toQuery(options, dataProvider.getAddress(), streamId.getId())
  const requestTxId = options.request ?? (await buy(client, query, options, signal))
  const { payload } = await client.waitForAttestation({ requestTxId }, { signal })

  const summary = signers
    ? describeAttestation(
        'Verified.',
        verifyAttestation(payload, { signers, query, nowSeconds: Math.floor(Date.now() / 1000) }),
        [],
      )
    : describeAttestation('Not verified.', inspectUnverified(payload), ['Pass --signer to verify it.'])
  // Standard output holds only the payload, so that it can be piped or saved.
  if (!json) console.error(summary.text)
  return {
    json: { requestTxId, payload: toHex(payload), verified: signers !== undefined, ...summary.json },
    text: toHex(payload),
  }
}
