// A browser cannot come Back to a page that answered a form, or reload it without sending the form again. So such a
// page takes the address of the one that the form was on.

const from = new URL(document.referrer || "/", location.href);
history.replaceState(null, "", from.origin === location.origin ? from : "/");
