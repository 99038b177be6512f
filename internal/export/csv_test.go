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

func TestNoNameBecomesANumberOrADate(t *testing.T) {
	for _, cell := range []string{
		"010", "2-43", "23-2", "1-2-3", "5035E-2", "12E3", "MAR1", "1-Mar", "Sept-2", "7AM", "TRUE", "123456789012",
		"3/4", "12:30", "1.50", "50%", "$5", "(20)", "1,000", "March 11, 1947", "6:10 pm",
	} {
		if got := asText(cell); got != `="`+cell+`"` {
			t.Errorf("%q became %q", cell, got)
		}
	}
	for _, cell := range []string{"23", "0", "5035E", "5017W-2", "1A", "1, 2", "2-43, 010", "May", "March Field", "...", `1"&A1&"1`, "3.5"} {
		if got := asText(cell); got != cell {
			t.Errorf("%q became %q, and needs no change", cell, got)
		}
	}
}

func TestFiguresAndMomentsAreWrittenAsTheyAre(t *testing.T) {
	got, err := writeCSV([][]string{{"train", "milepost", "from"}, {"010", "12.0", "1947-03-11 08:00:00"}})
	if want := byteOrderMark + "train,milepost,from\r\n" + `"=""010""",12.0,1947-03-11 08:00:00` + "\r\n"; string(got) != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}
