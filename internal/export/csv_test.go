package export

import "testing"

func TestNoCellIsAFormula(t *testing.T) {
	for cell, want := range map[string]string{
		"=1+1": "'=1+1", "+1 car": "'+1 car", "-2+3": "'-2+3", "@SUM(A1)": "'@SUM(A1)", " =A1": "' =A1", "\t=A1": "'\t=A1",
		"a;=A1": "a;'=A1", "a\n=A1": "a\n'=A1", "＝A1": "'＝A1", "-3.5": "-3.5", "Zoë, 1+1=2": "Zoë, 1+1=2", "": "",
	} {
		if got := asText(cell); got != want {
			t.Errorf("%q became %q, want %q", cell, got, want)
		}
	}
}
