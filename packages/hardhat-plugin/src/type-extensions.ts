import 'hardhat/types/config'

declare module 'hardhat/types/config' {
  interface HardhatUserConfig {
    /** How the tasks reach TRUF.NETWORK. */
    attestream?: {
      /** Defaults to the configuration variable `TRUF_ENDPOINT`. */
      trufEndpoint?: SensitiveString
      /** The key that pays for attestations. Defaults to the configuration variable `TRUF_PRIVATE_KEY`. */
      trufPrivateKey?: SensitiveString
    }
  }

  interface HardhatConfig {
    attestream: { trufEndpoint: ResolvedConfigurationVariable; trufPrivateKey: ResolvedConfigurationVariable }
  }
}
