import type { LocalAccount } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { ConfigError } from './errors.ts'
import { decryptKeystore } from './keystore.ts'
import { readTextFile } from './read-file.ts'
import type { KeyConfig } from './schemas.ts'

/** Loads a signing account from an environment variable or an encrypted keystore file. */
export async function loadAccount(key: KeyConfig): Promise<LocalAccount> {
  if (key.keystore === undefined) {
    return toAccount(readVariable(key.env, 'the private key'), `The environment variable ${key.env}`)
  }
  const keystore = await readTextFile(key.keystore, `the keystore ${key.keystore}`)
  const password =
    key.passwordFile === undefined
      ? readVariable(key.passwordEnv, "the keystore's password")
      : (await readTextFile(key.passwordFile, `the password file ${key.passwordFile}`)).replace(
          /[\r\n]+$/,
          '',
        )
  return toAccount(await decryptKeystore(keystore, password, key.keystore), `The keystore ${key.keystore}`)
}

function readVariable(name: string | undefined, content: string): string {
  const value = process.env[name ?? '']
  if (!value) throw new ConfigError(`The environment variable ${name} is empty. Set it to ${content}.`)
  return value
}

function toAccount(text: string, source: string): LocalAccount {
  const digits = /^["']?(?:0x)?([0-9a-f]{64})["']?$/i.exec(text.trim())?.[1]
  try {
    return privateKeyToAccount(`0x${digits}`)
  } catch {
    // The cause is dropped because it quotes the key.
    throw new ConfigError(
      `${source} does not hold a private key. Expected 64 hex digits, with or without 0x.`,
    )
  }
}
