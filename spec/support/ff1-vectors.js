/** FF1 in radix 256, as Bouncy Castle 1.72 computes it: the key, tweak, plaintext and ciphertext. */
export const FF1_VECTORS = [
  ['4d39eb55f6659b8e48d76c476beb3e79', 'orders', 'fee584', 'fa5390'],
  [
    'fee584ad94581e7623df17050d96bc083e2b0062bc6e65c8',
    'a tweak of more than one block',
    '62ac10b4',
    '61b96f58',
  ],
  [
    '33c3438c07bac7935d080419e8b5923a429da8e4122496a052db88a73a2e3eeb',
    'orders',
    'bf9ae58204d882c1',
    '43069221264c0089',
  ],
  [
    'bf04b10ac1dee40cc996804a572a27cd29dee2d1a33ca8c2f1b21cbd03523ea7',
    'a tweak of more than one block',
    'b13c044b5bb02c7a73ed12e25f26236a55',
    'a4718fd2a7448369c5d0a058879e3bf211',
  ],
  [
    '1170937814b8816f6c8a69990b544633',
    'orders',
    'b1136fb84f2e3021ac56d401dbed6f74e02ba2b28d601826a0d724ae8cd5ce0e1a',
    '83346612cc60898e74108745ed534615a18fca5afaafd0183c3d8af0a4c0eeef80',
  ],
];
