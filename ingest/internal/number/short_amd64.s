#include "textflag.h"

#define SPREAD(bits, X) MOVL bits, AX; MOVQ AX, X; PSHUFD $0, X, X

// SI is the field, DI the values, R8 how many are done, and R9 how many are wanted.
TEXT ·shortSSE(SB), NOSPLIT, $0-80
	MOVQ text+0(FP), SI
	ADDQ i+8(FP), SI
	MOVQ values+16(FP), DI
	MOVQ count+24(FP), R9
	MOVQ separator+32(FP), R10
	MOVQ mark+40(FP), R12
	MOVQ forms+56(FP), R11
	SPREAD(R10, X4)
	SPREAD(R12, X5)
	SPREAD($0x22222222, X6)  // quotes
	SPREAD($0x30303030, X7)  // zeros
	SPREAD($0x09090909, X8)
	SPREAD($0x010a010a, X9)  // the weights that join digits in twos,
	SPREAD($0x00010064, X10) // in fours,
	SPREAD($0x00012710, X11) // and in eights
	XORL R8, R8
	DECQ R9

field:
	CMPQ R8, R9
	JGT  finish
	JLT  measure
	MOVQ last+48(FP), R10
	SPREAD(R10, X4)

measure:
	// DX is the number, CX its length, and R13 the byte after the field.
	CMPB     (SI), $0x22
	JEQ      quoted
	MOVQ     SI, DX
	MOVOU    (SI), X0
	PCMPEQB  X4, X0
	PMOVMSKB X0, CX
	BSFL     CX, CX
	JZ       finish
	LEAQ     (SI)(CX*1), R13

number:
	XORL  R12, R12
	CMPB  (DX), $0x2d
	SETEQ R12B
	ADDQ  R12, DX
	SUBQ  R12, CX
	JLE   finish

	MOVOU    (DX), X0
	MOVO     X0, X1
	PCMPEQB  X5, X1
	PMOVMSKB X1, BX
	BTSL     CX, BX
	BSFL     BX, BX
	SHLL     $4, CX
	ADDL     CX, BX
	SHLL     $5, BX
	CMPQ     16(R11)(BX*1), $0
	JEQ      finish

	MOVOU   (R11)(BX*1), X1
	PSUBB   X7, X0
	PSHUFB  X1, X0
	MOVO    X0, X1
	PSUBUSB X8, X1
	PTEST   X1, X1
	JNZ     finish

	PMADDUBSW X9, X0
	PMADDWL   X10, X0
	PACKUSDW  X0, X0
	PMADDWL   X11, X0
	MOVQ      X0, AX
	MOVL      AX, CX
	SHRQ      $32, AX
	IMULQ     $100000000, CX
	ADDQ      CX, AX

	// Both numbers are exact, so the quotient is correctly rounded.
	XORPS    X2, X2
	CVTSQ2SD AX, X2
	DIVSD    16(R11)(BX*1), X2
	SHLQ     $63, R12
	MOVQ     R12, X3
	ORPS     X3, X2
	MOVSD    X2, (DI)(R8*8)
	INCQ     R8
	LEAQ     1(R13), SI
	JMP      field

quoted:
	LEAQ     1(SI), DX
	MOVOU    (DX), X0
	PCMPEQB  X6, X0
	PMOVMSKB X0, CX
	BSFL     CX, CX
	JZ       finish
	LEAQ     1(DX)(CX*1), R13
	CMPB     (R13), R10B
	JEQ      number

finish:
	SUBQ text+0(FP), SI
	DECQ SI
	MOVQ R8, done+64(FP)
	MOVQ SI, end+72(FP)
	RET
