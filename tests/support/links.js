// Links as users hold them. Never edit one: add another for each new version.
export const ONE_SET =
  '#v1.eJwVzMEJhDAQQNFe_nkIRtjLtCIeojuIEI0kUQxi78u-At7Dkda9FnToxIt3XnrnR2FOpaIPtR2GEtOCUOYQDe1c_3mFcK8FZT-3yTJCuizH0P4XSzb7Nsb3B4xOHjE';
export const TWO_SETS =
  '#v1.eJwtzT0KhDAUReG93PoiwdHCV-oyJEWQgMGfPEyYUcS9y4jlgQ_OCY1hzQnSG9aWb7aQvmLDj7HEEFOGnMiHegg0_vwGws06Oogp6otIU9DucSXh9pAgyGHxIOLXb7M7_gt73bPoI2o';
export const MASSES =
  '#v2.eJwtyjsOwjAQRdG9vIZmFIIhzQhRsIxELkyYwsI_eZwGxIpYBhtDliivzn2hZJ-agpcDmaOlf1_Bi7GE6FSl6zhM1DnlGl3wTwG3ugmhSPX5DjYnQnA3Cf3GnL-fnYJw3utafWkXEGAJLuYtNfA4mIlQqqg0MNaQ1wfeP8aYLUc';
