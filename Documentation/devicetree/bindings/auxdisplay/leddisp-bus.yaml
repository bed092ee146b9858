# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/leddisp-bus.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of LED character displays on an eight-bit bus

maintainers:
  - The leddisp project <maintainers@leddisp.invalid>

select: false

allOf:
  - $ref: leddisp-common.yaml#
  - if:
      required:
        - select-gpios
    then:
      properties:
        enable-gpios:
          maxItems: 1

properties:
  data-gpios:
    description: D0 to D7.
    minItems: 8
    maxItems: 8

  write-gpios:
    description: WR, which is active low.
    maxItems: 1

  enable-gpios:
    description:
      One for each package; may be left out for a single package. With select-
      gpios, the decoder's enable if it has one.
    minItems: 1
    maxItems: 64

  select-gpios:
    description: The number of the package, lowest bit first, for a decoder.
    minItems: 1
    maxItems: 8

  read-gpios:
    description:
      RD, which is active low. Without it the data lines never turn round.
    maxItems: 1

  direction-gpios:
    description: A bus transceiver's direction. Active is towards the host.
    maxItems: 1

  reset-gpios:
    description:
      RST, which is active low. It brings the packages' blinking into step.
    maxItems: 1

required:
  - data-gpios
  - write-gpios

additionalProperties: true
