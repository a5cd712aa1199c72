import type { LocalAccount } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { ConfigError } from './errors.ts'
import { decryptKeystore } from './keystore.ts'
import { readTextFile } from './read-file.ts'
import type { KeyConfig } from './schemas.ts'

/** Loads a signing account from an environment variable or an encrypted keystore file. */
export async function loadAccount(key: KeyConfig): Promise<LocalAccount> {
  if (key.keystore === undefined) {
    const source = `The environment variable ${key.env}`
    return toAccount(readVariable(key.env, source, 'the private key'), source)
  }
  const keystore = await readTextFile(key.keystore, `the keystore ${key.keystore}`)
  const password = await readPassword(key)
  return toAccount(await decryptKeystore(keystore, password, key.keystore), `The keystore ${key.keystore}`)
}

/** Its errors quote neither setting, since a password is easily put there in place of a name. */
async function readPassword({ passwordEnv, passwordFile }: KeyConfig): Promise<string> {
  if (passwordFile === undefined) {
    const source = 'The environment variable that key.passwordEnv names'
    return readVariable(passwordEnv, source, "the keystore's password, and put only its name in the config")
  }
  const text = await readTextFile(passwordFile, 'the password file').catch((error: Error) => {
    const { code = 'not a small text file' } = error.cause as NodeJS.ErrnoException
    throw new ConfigError(
      `Cannot read the file that key.passwordFile names (${code}). Give the path of a file that holds the password.`,
    )
  })
  return text.replace(/[\r\n]+$/, '')
}

function readVariable(name: string | undefined, source: string, content: string): string {
  const value = process.env[name ?? '']
  if (!value) throw new ConfigError(`${source} is empty. Set it to ${content}.`)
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
