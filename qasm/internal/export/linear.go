package export

import (
	"slices"

	"rfox/qasm/circuit"
)

// linear is a constant plus a multiple of each of a gate's parameters, by position.
type linear struct {
	offset  float64
	factors []float64
}

func parameterAt(i int) linear { return linear{factors: append(make([]float64, i), 1)} }

func (l linear) factor(i int) float64 {
	if i < len(l.factors) {
		return l.factors[i]
	}
	return 0
}

func (l linear) isConstant() bool {
	return !slices.ContainsFunc(l.factors, func(factor float64) bool { return factor != 0 })
}

func (l linear) at(parameters []float64) float64 {
	sum := l.offset
	for i, factor := range l.factors {
		sum += factor * parameters[i]
	}
	return sum
}

func (l linear) plus(other linear) linear {
	sum := linear{l.offset + other.offset, make([]float64, max(len(l.factors), len(other.factors)))}
	for i := range sum.factors {
		sum.factors[i] = l.factor(i) + other.factor(i)
	}
	return sum
}

func (l linear) times(multiple float64) linear {
	product := linear{l.offset * multiple, slices.Clone(l.factors)}
	for i := range product.factors {
		product.factors[i] *= multiple
	}
	return product
}

// without returns the angle for a gate that has lost a parameter which the angle does not use.
func (l linear) without(i int) linear {
	if i < len(l.factors) {
		l.factors = slices.Concat(l.factors[:i], l.factors[i+1:])
	}
	return l
}

func (l linear) affine(parameters []circuit.Expr) circuit.Affine {
	sum := circuit.Affine{Offset: l.offset}
	for i, factor := range l.factors {
		if factor != 0 {
			sum.Terms = append(sum.Terms, circuit.Term{Factor: factor, Of: parameters[i]})
		}
	}
	return sum
}
