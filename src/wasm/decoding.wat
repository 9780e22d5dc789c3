;; From the bytes of a file to doubles.

;; Reverses the bytes of each single.
(func (export "swapSingles") (param $values i32) (param $count i32)
  (local $end i32)
  (local.set $end (i32.add (local.get $values) (i32.shl (local.get $count) (i32.const 2))))
  (loop $next
    (v128.store (local.get $values)
      (i8x16.swizzle (v128.load (local.get $values)) (v128.const i8x16 3 2 1 0 7 6 5 4 11 10 9 8 15 14 13 12)))
    (br_if $next (i32.lt_u (local.tee $values (i32.add (local.get $values) (i32.const 16))) (local.get $end)))))

;; Singles that equal either flag get every bit set, which is a NaN.
(func (export "blankSingles") (param $values i32) (param $count i32) (param $first f32) (param $second f32)
  (local $end i32) (local $value v128) (local $firsts v128) (local $seconds v128)
  (local.set $end (i32.add (local.get $values) (i32.shl (local.get $count) (i32.const 2))))
  (local.set $firsts (f32x4.splat (local.get $first)))
  (local.set $seconds (f32x4.splat (local.get $second)))
  (loop $next
    (local.set $value (v128.load (local.get $values)))
    (v128.store (local.get $values)
      (v128.or (local.get $value)
        (v128.or (f32x4.eq (local.get $value) (local.get $firsts)) (f32x4.eq (local.get $value) (local.get $seconds)))))
    (br_if $next (i32.lt_u (local.tee $values (i32.add (local.get $values) (i32.const 16))) (local.get $end)))))

;; result[n] = values[n], as a double. The count is a multiple of four.
(func (export "widenSingles") (param $values i32) (param $count i32) (param $result i32)
  (local $end i32)
  (local.set $end (i32.add (local.get $values) (i32.shl (local.get $count) (i32.const 2))))
  (loop $next
    (v128.store (local.get $result) (f64x2.promote_low_f32x4 (v128.load64_zero (local.get $values))))
    (v128.store offset=16 (local.get $result) (f64x2.promote_low_f32x4 (v128.load64_zero offset=8 (local.get $values))))
    (local.set $result (i32.add (local.get $result) (i32.const 32)))
    (br_if $next (i32.lt_u (local.tee $values (i32.add (local.get $values) (i32.const 16))) (local.get $end)))))

;; values[n] = value. The count is a multiple of four.
(func (export "fillDoubles") (param $values i32) (param $count i32) (param $value f64)
  (local $end i32) (local $pair v128)
  (local.set $pair (f64x2.splat (local.get $value)))
  (local.set $end (i32.add (local.get $values) (i32.shl (local.get $count) (i32.const 3))))
  (loop $next
    (v128.store (local.get $values) (local.get $pair))
    (v128.store offset=16 (local.get $values) (local.get $pair))
    (br_if $next (i32.lt_u (local.tee $values (i32.add (local.get $values) (i32.const 32))) (local.get $end)))))

;; How many of the bytes equal one byte.
(func (export "countBytes") (param $values i32) (param $count i32) (param $byte i32) (result i32)
  (local $end i32) (local $wanted v128) (local $found i32)
  (local.set $end (i32.add (local.get $values) (local.get $count)))
  (local.set $wanted (i8x16.splat (local.get $byte)))
  (loop $next
    (local.set $found
      (i32.add (local.get $found)
        (i32.popcnt (i8x16.bitmask (i8x16.eq (v128.load (local.get $values)) (local.get $wanted))))))
    (br_if $next (i32.lt_u (local.tee $values (i32.add (local.get $values) (i32.const 16))) (local.get $end))))
  (local.get $found))

;; Reads up to `most` lines of `width` decimal numbers each, and gives how many it read. It stops before any other line,
;; and at `end`, which follows a newline. `cursor` holds the address to start at, and then that of the next line.
;; `roles` says for each byte whether it is 0 ordinary, 1 padding, 2 a blank, 3 a delimiter or 4 the line's end.
;; `powers` are those of ten. A number has 1 to 15 digits, so one division rounds it correctly.
(func (export "readDecimalRows")
  (param $cursor i32) (param $end i32) (param $roles i32) (param $powers i32) (param $width i32) (param $most i32)
  (param $result i32) (result i32)
  (local $rows i32) (local $at i32) (local $left i32) (local $byte i32) (local $role i32) (local $first i32)
  (local $isNegative i32) (local $decimals i32) (local $mantissa i64) (local $size f64)
  (local.set $at (i32.load (local.get $cursor)))
  (block $stop
    (loop $nextRow
      (br_if $stop (i32.or (i32.eq (local.get $rows) (local.get $most)) (i32.ge_u (local.get $at) (local.get $end))))
      (local.set $left (local.get $width))
      (loop $nextCell
        (loop $padding
          (local.set $role (i32.load8_u (i32.add (local.get $roles) (local.tee $byte (i32.load8_u (local.get $at))))))
          (if (i32.lt_u (i32.sub (local.get $role) (i32.const 1)) (i32.const 2))
            (then (local.set $at (i32.add (local.get $at) (i32.const 1))) (br $padding))))
        (local.set $isNegative (i32.eq (local.get $byte) (i32.const 45)))
        (local.set $first (local.tee $at (i32.add (local.get $at) (local.get $isNegative))))
        (local.set $mantissa (i64.const 0))
        (local.set $decimals (i32.const 0))
        (loop $whole
          (if (i32.le_u (local.tee $byte (i32.sub (i32.load8_u (local.get $at)) (i32.const 48))) (i32.const 9))
            (then
              (local.set $mantissa (i64.add (i64.mul (local.get $mantissa) (i64.const 10)) (i64.extend_i32_u (local.get $byte))))
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (br $whole))))
        ;; A point comes two places before the digits.
        (if (i32.eq (local.get $byte) (i32.const -2))
          (then
            (local.set $first (i32.add (local.get $first) (i32.const 1)))
            (local.set $decimals (local.tee $at (i32.add (local.get $at) (i32.const 1))))
            (loop $fraction
              (if (i32.le_u (local.tee $byte (i32.sub (i32.load8_u (local.get $at)) (i32.const 48))) (i32.const 9))
                (then
                  (local.set $mantissa (i64.add (i64.mul (local.get $mantissa) (i64.const 10)) (i64.extend_i32_u (local.get $byte))))
                  (local.set $at (i32.add (local.get $at) (i32.const 1)))
                  (br $fraction))))
            (local.set $decimals (i32.sub (local.get $at) (local.get $decimals)))))
        (br_if $stop (i32.ge_u (i32.sub (i32.sub (local.get $at) (local.get $first)) (i32.const 1)) (i32.const 15)))
        (local.set $size
          (f64.div (f64.convert_i64_s (local.get $mantissa))
            (f64.load (i32.add (local.get $powers) (i32.shl (local.get $decimals) (i32.const 3))))))
        (i64.store (local.get $result)
          (i64.or (i64.reinterpret_f64 (local.get $size)) (i64.shl (i64.extend_i32_u (local.get $isNegative)) (i64.const 63))))
        (local.set $result (i32.add (local.get $result) (i32.const 8)))

        (local.set $role (i32.load8_u (i32.add (local.get $roles) (i32.load8_u (local.get $at)))))
        (br_if $stop (i32.lt_u (local.get $role) (i32.const 2)))
        (loop $blanks
          (if (i32.lt_u (i32.sub (local.get $role) (i32.const 1)) (i32.const 2))
            (then
              (local.set $at (i32.add (local.get $at) (i32.const 1)))
              (local.set $role (i32.load8_u (i32.add (local.get $roles) (i32.load8_u (local.get $at)))))
              (br $blanks))))
        (local.set $at (i32.add (local.get $at) (i32.ne (local.get $role) (i32.const 0))))
        (local.set $left (i32.sub (local.get $left) (i32.const 1)))
        (br_if $stop (i32.ne (i32.eq (local.get $role) (i32.const 4)) (i32.eqz (local.get $left))))
        (br_if $nextCell (local.get $left)))
      (i32.store (local.get $cursor) (local.get $at))
      (local.set $rows (i32.add (local.get $rows) (i32.const 1)))
      (br $nextRow)))
  (local.get $rows))
